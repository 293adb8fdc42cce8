import { type Browser, firefox } from 'playwright-core';
import { findProgram } from './chromium.js';

/**
 * Starts the stock Firefox that `FIREFOX` names or that is on the path, and drives it by WebDriver
 * BiDi. It looks up no names, and so can reach only loopback.
 */
export function launchFirefox(downloadsPath?: string): Promise<Browser> {
  return firefox.launch({
    downloadsPath,
    channel: 'moz-firefox',
    executablePath: findProgram('Firefox', ['firefox-esr', 'firefox']),
    firefoxUserPrefs: {
      'network.dns.disabled': true,
      'ui.prefersReducedMotion': 1,
      // The panel of a finished download would take the keyboard from the page.
      'browser.download.alwaysOpenPanel': false,
      'browser.download.panel.shown': true,
      'dom.events.testing.asyncClipboard': true,
    },
  });
}
