export function postgresUrl(): string | undefined {
  return process.env.HORNBOOK_POSTGRES_URL?.trim() || undefined;
}

/** Without the user and the password. */
export function shownPostgres(url: string): string {
  if (!URL.canParse(url)) return 'PostgreSQL';
  const { host, pathname } = new URL(url);
  return `PostgreSQL at ${host}${pathname}`;
}
