import {
  type ComponentPropsWithoutRef,
  type ComponentRef,
  type ComponentType,
  createElement,
  type ElementType,
  type ForwardRefExoticComponent,
  forwardRef,
  type JSX,
  type RefAttributes,
} from 'react'
import type { I18nSelector } from './types.js'

type Without<Props, Names extends PropertyKey> = Props extends unknown ? Omit<Props, Names> : never
type PropsOf<Component extends ElementType> = JSX.LibraryManagedAttributes<
  Component,
  ComponentPropsWithoutRef<Component>
>

/** The component's props of the same names must take what is mapped. */
type Accepting<Component extends ElementType, Mapped> =
  Pick<Mapped, keyof Mapped & keyof PropsOf<Component>> extends Pick<
    PropsOf<Component>,
    keyof Mapped & keyof PropsOf<Component>
  >
    ? Component
    : ComponentType<Mapped>

export type WithI18n = <Mapped extends object, OwnProps = unknown>(
  mapI18nToProps: (i18n: I18nSelector, ownProps: OwnProps) => Mapped,
) => <Component extends ElementType>(
  component: Component & Accepting<Component, Mapped>,
) => ForwardRefExoticComponent<
  Without<PropsOf<Component>, keyof Mapped> & OwnProps & RefAttributes<ComponentRef<Component>>
>

export const nameOf = (component: ElementType): string =>
  typeof component === 'string' ? component : component.displayName || component.name || 'Component'

export const withI18nFor = (useI18n: () => I18nSelector): WithI18n =>
  ((mapI18nToProps: (i18n: I18nSelector, ownProps: object) => object) => (component: ElementType) => {
    const Translated = forwardRef((props: object, ref) =>
      createElement(component, { ...props, ...mapI18nToProps(useI18n(), props), ...(ref && { ref }) }),
    )
    Translated.displayName = `withI18n(${nameOf(component)})`
    return Translated
  }) as WithI18n
