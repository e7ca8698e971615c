/** The flag and its help, for the commands that write pages. */
export const SOURCE_URL = [
  '--source-url <template>',
  'link names to a hosted repository, as in https://HOST/REPO/blob/main/{path}#L{line}',
] as const;
