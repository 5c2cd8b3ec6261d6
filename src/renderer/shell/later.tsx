import { useEffect, type ComponentType, type ReactNode } from 'react';
import { create } from 'zustand';
import { STOPPED } from '../api/http-api';
import { Failure } from '../../shared/problem';
import { showFailure } from '../state/notice-store';
import { Loading } from '../ui/EmptyState';
import type * as Views from './later-views';

/** Null until they have loaded. React's `lazy` would show each one late the first time, even when it has. */
export const useLaterViews = create<{ views: typeof Views | null }>(() => ({ views: null }));

let loading: Promise<void> | undefined;

export function loadLaterViews(): void {
  loading ??= import('./later-views').then(
    (views) => useLaterViews.setState({ views }),
    () => showFailure(Failure.from(STOPPED)),
  );
}

/** Stands for a view whose code is loaded after the first page is drawn, or as soon as the view is wanted. */
export function later<Name extends keyof typeof Views>(
  name: Name,
  meanwhile: ReactNode = <Loading label="Opening" />,
): (typeof Views)[Name] {
  return function Later(props: object): ReactNode {
    const View = useLaterViews(({ views }) => views?.[name]) as ComponentType | undefined;
    useEffect(loadLaterViews, []);
    return View ? <View {...props} /> : meanwhile;
  } as (typeof Views)[Name];
}

export const NewWorkflowDialog = later('NewWorkflowDialog', null);
export const SettingsDialog = later('SettingsDialog', null);
