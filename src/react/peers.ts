// Bundlers keep an import statement for each module that has one, so the modules in every app's bundle share this.
// It is the whole object because React's server build lacks some of the names.
import React from 'react'

export { React }
