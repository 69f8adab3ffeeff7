import type { VNode } from 'preact';
import { KIND_NAMES, type Listing } from './catalogue.ts';

export function ListingName({ listing }: { listing: Listing }): VNode {
  return (
    <span class="teach-name">
      <b>{listing.number}</b> <i dangerouslySetInnerHTML={{ __html: listing.titleHtml }} />{' '}
      <small class="muted">{`${listing.level} · ${KIND_NAMES[listing.kind]}`}</small>
      {listing.sameAnswerHtml && (
        <small>
          <strong>Students can share one answer.</strong>{' '}
          <span dangerouslySetInnerHTML={{ __html: listing.sameAnswerHtml }} />
        </small>
      )}
    </span>
  );
}
