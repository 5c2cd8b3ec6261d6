import type { ReactNode } from 'react';
import { Dialog, DialogTrigger } from 'react-aria-components';
import { Button } from '../ui/Button';
import { Popover } from '../ui/Menu';
import styles from './Sites.module.css';

export function ApiUserHelp(): ReactNode {
  return (
    <DialogTrigger>
      <Button variant="quiet">How to create an API user</Button>
      <Popover placement="top start">
        <Dialog aria-label="How to create an API user" className={styles.help}>
          <ol>
            <li>
              In the backoffice, open <b>Users</b> and choose <b>Create</b>, then <b>API User</b>.
            </li>
            <li>
              Put it in a group that may create, update, publish and delete pages and media, such as <b>Editors</b>.
            </li>
            <li>
              On the user’s page, under <b>Client Credentials</b>, choose <b>Add</b> and make up an ID and a long
              secret.
            </li>
            <li>
              Enter both here. The ID begins with <code>umbraco-back-office-</code>.
            </li>
          </ol>
        </Dialog>
      </Popover>
    </DialogTrigger>
  );
}
