import { evaluate } from '@gearwright/calc';
import { designHash } from '@gearwright/design';
import { loadKeepingTerms } from '../courses/keep-terms';
import { nameOf } from '../designs/create-design';
import { loadDesign } from '../documents';
import type { Services } from '../services/services';
import { storeChecks } from './store-checks';

const designOfDocument = `
  SELECT "designId", EXISTS (SELECT FROM "Team" WHERE id = "designId") AS assigned FROM "Document" WHERE id = $1`;

/** Checks a document as it is now. */
export async function checkDocument({ db, pool }: Services, { documentId }: { documentId: string }): Promise<void> {
  const { rows } = await pool.query<{ designId: string; assigned: boolean }>(designOfDocument, [documentId]);
  if (!rows[0]) return;
  const { designId, assigned } = rows[0];
  const { design, seq } = await (assigned ? loadKeepingTerms(db, designId, documentId) : loadDesign(db, documentId));
  const { verdict, checks } = evaluate(design);
  const name = (documentId === designId && nameOf(design)) || null;
  await storeChecks(pool, { designId, documentId, seq, inputHash: designHash(design), verdict, checks, name });
}
