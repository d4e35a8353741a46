// Bundlers keep one import statement for each module that has one, so the modules in every app's bundle share these.
export { cloneElement, createContext, createElement, Fragment, useContext, useRef } from 'react'
