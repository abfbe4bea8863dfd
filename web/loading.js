// The loading page's words, and the last resort when the Wasm cannot start or has stopped.
// It cannot rely on the app's own texts, so it carries its few in every language.
(() => {
  /** @type {Record<string, { loading: string, stopped: string, reload: string }>} */
  const TEXTS = {
    en: {
      loading: 'Getting your label ready…',
      stopped: 'Shelfink could not go on. What was saved is safe. Check the connection, then reload.',
      reload: 'Reload',
    },
    de: {
      loading: 'Ihr Etikett wird vorbereitet …',
      stopped: 'Shelfink kann nicht fortfahren. Gespeichertes bleibt erhalten. Prüfen Sie die Verbindung und laden Sie neu.',
      reload: 'Neu laden',
    },
    fr: {
      loading: 'Préparation de votre étiquette…',
      stopped: 'Shelfink ne peut pas continuer. Ce qui est enregistré est conservé. Vérifiez la connexion, puis rechargez.',
      reload: 'Recharger',
    },
    es: {
      loading: 'Preparando su etiqueta…',
      stopped: 'Shelfink no puede continuar. Lo guardado está a salvo. Compruebe la conexión y vuelva a cargar.',
      reload: 'Volver a cargar',
    },
  };
  const texts = navigator.languages.map((tag) => TEXTS[tag.split('-')[0]]).find(Boolean) ?? TEXTS.en;
  const page = /** @type {HTMLElement} */ (document.getElementById('loading'));
  const message = /** @type {HTMLElement} */ (page.querySelector('p'));
  const button = /** @type {HTMLElement} */ (page.querySelector('button'));

  /** @returns {void} */
  function stopped() {
    document.querySelectorAll('.shell, dialog, #loading progress').forEach((part) => part.remove());
    message.textContent = texts.stopped;
    page.hidden = button.hidden = false;
  }

  message.textContent = texts.loading;
  button.textContent = texts.reload;
  button.addEventListener('click', () => location.reload());
  addEventListener('shelfink-stopped', stopped);
  addEventListener('error', (event) => {
    const scriptFailed = event.target instanceof HTMLScriptElement || event.target === window;
    if (scriptFailed && !page.hidden) stopped();
  }, { capture: true });
})();
