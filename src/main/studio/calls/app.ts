import type { AppCalls } from '../../../shared/api/app';
import type { Context, Handlers } from '../context';

export const appCalls = ({ capabilities }: Context): Handlers<AppCalls> => ({
  'app.features': () => ({ hasMenu: capabilities.hasMenu, hasDialogs: capabilities.dialogs !== undefined }),
});
