import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { Playground } from './playground'

createRoot(document.getElementById('root') as HTMLElement).render(
  <StrictMode>
    <Playground />
  </StrictMode>,
)
