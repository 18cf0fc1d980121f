/** Libraries that put their prefix before their tags often put it before `change` too, as in `sl-change`. */
export const libraryChangeEvent = ({ localName }: Element): string => `${localName.split('-')[0]}-change`;
