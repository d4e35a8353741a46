import { defineConfig } from 'vitest/config'

const slow = { testTimeout: 120_000, hookTimeout: 600_000, fileParallelism: false }

export default defineConfig({
  oxc: { jsx: { runtime: 'automatic' } },
  test: {
    projects: [
      {
        extends: true,
        test: {
          name: 'unit',
          include: ['test/**/*.test.{ts,tsx}'],
          exclude: ['test/e2e/**', 'test/package/**', '**/node_modules/**'],
          testTimeout: 120_000,
        },
      },
      { extends: true, test: { name: 'e2e', include: ['test/e2e/**/*.test.{ts,tsx}'], ...slow } },
      { extends: true, test: { name: 'package', include: ['test/package/**/*.test.{ts,tsx}'], ...slow } },
    ],
  },
})
