export default {
  agentRules: false,
  turbopack: { root: import.meta.dirname },
  redirects: async () => [{ source: '/', destination: '/en', permanent: false }],
}
