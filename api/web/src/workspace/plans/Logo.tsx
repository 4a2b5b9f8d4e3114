import type { JSX } from "preact";

export const Logo = (): JSX.Element => (
  <svg class="plans-logo" viewBox="0 0 16 16" aria-hidden="true">
    <path fill="#1d5fb8" d="M8 0l7 4v8l-7 4-7-4V4z" />
    <path fill="#174c94" d="M8 8l7-4v8l-7 4z" />
    <path fill="#8db8f0" d="M8 0l7 4-7 4-7-4z" />
  </svg>
);
