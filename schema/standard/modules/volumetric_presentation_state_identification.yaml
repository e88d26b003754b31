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
    items: 1
    attributes:
      - include: image_sop_instance_reference
  - keyword: PresentationDisplayCollectionUID
    type: 3
  - keyword: PresentationSequenceCollectionUID
    type: 1C
    required_if: PresentationAnimationStyle == "PRESENTATION_SEQ"
    otherwise: allowed
    sentence: 4f49499a3e20
  - keyword: PresentationSequencePositionIndex
    type: 1C
    required_if: present(PresentationSequenceCollectionUID)
    sentence: 7202e75486b7
