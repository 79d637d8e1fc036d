// Under the POSIX locale, Chromium can give `en-US@posix`, which is no language tag. uPlot hands it to Intl as it
// loads, and the page would stay blank. So this file is imported first.
try {
  Intl.getCanonicalLocales(navigator.language)
} catch {
  Object.defineProperty(navigator, 'language', { value: 'en-US' })
}
