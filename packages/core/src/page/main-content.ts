import type { RenderedPage } from './rendered-page.ts';
import { bestRegion, PAGE_SCOPE, REGION } from './scope.ts';

/** What Hugo leaves in the place of HTML that it does not publish. A minifier takes it out. */
const OMISSION = ' raw HTML omitted ';

/** Notes what each region of a page holds, and at the end says which one is the main content. Regions are bits. */
export class RegionSurvey {
  #seen = PAGE_SCOPE.regions;
  #withBody = 0;
  #withOmission = 0;
  readonly #withElement = new Map<string, number>();

  enter(regions: number): void {
    this.#seen |= regions;
  }

  noteBody(regions: number): void {
    this.#withBody |= regions;
  }

  noteElement(name: string, regions: number): void {
    this.#withElement.set(name, (this.#withElement.get(name) ?? 0) | regions);
  }

  noteComment(text: string, regions: number): void {
    if (text === OMISSION) this.#withOmission |= regions;
  }

  /** The regions that the choice depends on. */
  get candidates(): number {
    return bestRegion(this.#seen) | this.#aroundHeading;
  }

  get main(): number {
    return bestRegion(this.#aroundHeading & this.#withBody) || bestRegion(this.#seen);
  }

  get summary(): Pick<RenderedPage, 'hasBody' | 'hasOmission' | 'elements'> {
    const { main } = this;
    return {
      hasBody: (this.#withBody & main) !== 0,
      hasOmission: (this.#withOmission & main) !== 0,
      elements: new Set([...this.#withElement].flatMap(([name, regions]) => (regions & main ? name : []))),
    };
  }

  /** A landing page's layout puts the heading and the cards outside the usual region, and leaves that empty. */
  get #aroundHeading(): number {
    const best = bestRegion(this.#seen);
    const withHeading = this.#withElement.get('h1') ?? 0;
    return best === REGION.configured || best & (this.#withBody | withHeading) ? 0 : withHeading;
  }
}
