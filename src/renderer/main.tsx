// The tokens come first, since they set the order of the CSS layers.
import './ui/tokens.css';
import './ui/base.css';
import '@fontsource-variable/inter';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { App } from './shell/App';
import { startPdfLibrary } from './source/document/load-pdf';
import { startSession } from './state/session';

startSession();
// A failure is reported when a PDF is to be drawn.
startPdfLibrary().catch(() => undefined);

const root = document.getElementById('root');
if (root) {
  createRoot(root).render(
    <StrictMode>
      <App />
    </StrictMode>,
  );
}
