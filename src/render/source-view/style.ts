/** The style sheet for what `renderSource` returns. It follows the page's `color-scheme`. */
export const SOURCE_CSS: string = `
.hdl-source { overflow-x: auto; padding: 0.5em 0; line-height: 1.5; }
.hdl-source > code { display: block; width: max-content; min-width: 100%; padding: 0; background: none; font: inherit; }
.hdl-source [id] { display: block; padding-right: 1em; scroll-margin-top: 30vh; }
.hdl-source [id]:target { background: light-dark(#fff5c2, #3b3418); }
.hdl-source a { color: inherit; text-decoration: underline dotted light-dark(#8c97a4, #6a7581); text-underline-offset: 0.25em; }
.hdl-source a:is(:hover, :focus-visible) { color: light-dark(#0a5cc2, #85bbff); text-decoration: underline; }
.hdl-source [id] > a:first-child {
  display: inline-block; box-sizing: content-box; min-width: 5ch; padding-right: 2ch; text-align: right;
  color: light-dark(#6a7581, #8c97a4); text-decoration: none; user-select: none;
}
.hdl-source :is(b, i) { font: inherit; }
.hdl-source b { color: light-dark(#a0206e, #f593c8); }
.hdl-source i { color: light-dark(#55705b, #8fb096); }
.hdl-source .n { color: light-dark(#0550ae, #79c0ff); }
.hdl-source .s { color: light-dark(#8a4b00, #f0b870); }
.hdl-source .d { color: light-dark(#6639ba, #c9a7ff); }
.hdl-source .off, .hdl-source .off * { color: light-dark(#68727e, #848e9a); }
.hdl-source .off { font-style: italic; }
`;
