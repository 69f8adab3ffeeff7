/** Paths from the root of the site, and of a package. */
export const PLAYER_PAGE = 'homework/scorm/index.html';
export const PLAYER_LIST = 'homework/scorm/files.json';

/** The element of a packaged page that holds the assignment. */
export const CONTENTS_ID = 'package-contents';

/** What the build writes to PLAYER_LIST. It holds the page's text, because some hosts add scripts to the pages they serve. */
export interface PlayerList {
  page: string;
  assets: string[];
}
