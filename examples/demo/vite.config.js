import { fileURLToPath } from 'node:url'
import react from '@vitejs/plugin-react'
import phrasetree from 'phrasetree/vite'
import { defineConfig } from 'vite'

const page = (name) => fileURLToPath(new URL(name, import.meta.url))

export default defineConfig({
  plugins: [phrasetree(), react()],
  build: { rolldownOptions: { input: { inbox: page('index.html'), playground: page('playground.html') } } },
})
