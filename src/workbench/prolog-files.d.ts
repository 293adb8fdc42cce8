/** The bundler gives a Prolog file as its text. */
declare module '*.pl' {
  const source: string;
  export default source;
}
