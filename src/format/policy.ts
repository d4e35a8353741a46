export const isBuiltinTag = (name: string): boolean =>
  /^(a|abbr|b|bdi|br|code|del|em|i|ins|kbd|li|mark|ol|p|q|s|small|span|strong|sub|sup|u|ul|wbr)$/.test(name)

/** HTML elements that take no children. React throws if they get any. */
export const isVoidTag = (name: string): boolean =>
  /^(area|base|br|col|embed|hr|img|input|link|meta|param|source|track|wbr)$/.test(name)

/**
 * Whether a message may set this attribute. Browsers ignore tabs and control characters in a scheme, so anything with
 * a colon before its path counts as having one.
 */
export const isSafeAttribute = (name: string, value: string, allowed?: readonly string[]): boolean | undefined =>
  (/^(href|to|src|title|alt|target|rel|lang|dir|class|name|(aria|data)-[\w-]+)$/.test(name) ||
    allowed?.includes(name)) &&
  (!/^(.*:?href|to|src|srcset|(form)?action|poster|cite|data)$/i.test(name) ||
    /^\s*(https?|mailto|tel):|^[^:]*($|[/?#])/i.test(value))
