// The tokens come first, since they set the order of the CSS layers.
import './ui/tokens.css';
import './ui/base.css';
import '@fontsource-variable/inter';
import { keepPdfOpen } from './source/document/pdf-store';
import { startSession } from './state/session';

// The controls are most of the window's code. The workflow and its document are asked for while they load.
const controls = import('./shell/show-window');
keepPdfOpen();
startSession((command) => void controls.then(({ runMenuCommand }) => runMenuCommand(command)));
void controls.then(({ showWindow }) => showWindow(document.getElementById('root') as HTMLElement));
