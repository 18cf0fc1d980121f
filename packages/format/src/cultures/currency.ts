import { fail } from '../format-error.js';

/** ISO 4217 codes, run together, that start with the code of the region that uses them. */
const NATIONAL =
  'AEDAFNALLAMDAOAARSAUDAWGAZNBAMBBDBDTBHDBIFBMDBNDBOBBRLBSDBTNBWPBYNBZDCADCDFCHFCLPCNYCOPCRCCUPCVECZKDJFDKKDOPDZD' +
  'EGPERNETBEURFJDFKPGBPGELGHSGIPGMDGNFGTQGYDHKDHNLHTGHUFIDRILSINRIQDIRRISKJMDJODJPYKESKGSKHRKMFKPWKRWKWDKYDKZTLAK' +
  'LBPLKRLRDLYDMADMDLMGAMKDMMKMNTMOPMRUMURMVRMWKMXNMYRMZNNADNGNNIONOKNPRNZDOMRPABPENPGKPHPPKRPLNPYGQARRONRSDRUBRWF' +
  'SARSBDSCRSDGSEKSGDSHPSLESOSSRDSSPSTNSYPSZLTHBTJSTMTTNDTOPTRYTTDTWDTZSUAHUGXUSDUYUUZSVESVNDVUVWSTYERZARZMWZWG';

/** The other regions: each word is a currency followed by the regions that use it. */
const SHARED =
  'EURADATAXBEBGBLCYDEEAEEESFIFRGFGPGRHRICIEITLTLULVMCMEMFMQMTNLPMPTRESISKSMTFVAXKYT ' +
  'USDASBQDGECFMGUIOMHMPPRPWSVTCTLUMVGVI XOFBFBJCIGWMLNESNTG XAFCFCGCMGAGQTD XCDAGAIDMGDKNLCMSVC AUDCCCXHMKINFNRTV ' +
  'GBPCQGGGSIMJETA NZDCKNUPNTK XPFNCPFWF DKKFOGL NOKBVSJ XCGCWSX CHFLI ILSPS MADEH SHPAC ZARLS';

let chosen: string | undefined;

/** Makes `C` formats show an ISO 4217 currency in every culture but the invariant one. `undefined` undoes that. */
export function setCurrency(code: string | undefined): void {
  if (code !== undefined && !(typeof code === 'string' && /^[a-z]{3}$/i.test(code))) {
    fail('A currency must be three letters, such as EUR', String(code));
  }
  chosen = code;
}

/** The currency that `setCurrency` chose. */
export function chosenCurrency(): string | undefined {
  return chosen;
}

/** The currency of a locale's region, or of its likeliest one. An area such as Latin America has none. */
export function regionalCurrency(locale: string): string | undefined {
  const { region } = new Intl.Locale(locale).maximize();
  return NATIONAL.match(`^(?:...)*?(${region}.)`)?.[1] ?? SHARED.match(`\\b(\\w{3})(?:\\w\\w)*?${region}`)?.[1];
}
