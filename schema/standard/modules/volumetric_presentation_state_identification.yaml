# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Volumetric Presentation State Identification
table: C.11.22-1
section: C.11.22
attributes:
  - keyword: PresentationCreationDate
    type: 1
  - keyword: PresentationCreationTime
    type: 1
  - include: content_identification
  - keyword: RenderedImageReferenceSequence
    type: 3
    attributes:
      - include: image_sop_instance_reference
  - keyword: PresentationDisplayCollectionUID
    type: 3
  - keyword: PresentationSequenceCollectionUID
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 3f6f4e314aed
  - keyword: PresentationSequencePositionIndex
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: f4c1ae19cd2b
