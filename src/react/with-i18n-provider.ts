import {
  type ComponentPropsWithRef,
  createElement,
  type ElementType,
  type ForwardRefExoticComponent,
  forwardRef,
  type JSX,
} from 'react'
import type { I18nProviderProps, Provider, UntypedState } from './provider.js'
import { nameOf } from './with-i18n.js'

export type WithI18nProvider = <State = UntypedState>(
  selector?: I18nProviderProps<State>['selector'],
  options?: Omit<I18nProviderProps<State>, 'selector' | 'children'>,
) => <Component extends ElementType>(
  component: Component,
) => ForwardRefExoticComponent<JSX.LibraryManagedAttributes<Component, ComponentPropsWithRef<Component>>>

export const withI18nProviderFor = (I18nProvider: Provider): WithI18nProvider =>
  ((selector?: I18nProviderProps['selector'], options?: I18nProviderProps) => (component: ElementType) => {
    const Provided = forwardRef((props: object, ref) =>
      createElement(
        I18nProvider<UntypedState>,
        { ...options, selector },
        createElement(component, { ...props, ...(ref && { ref }) }),
      ),
    )
    Provided.displayName = `withI18nProvider(${nameOf(component)})`
    return Provided
  }) as WithI18nProvider
