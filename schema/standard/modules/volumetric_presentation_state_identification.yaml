# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Volumetric Presentation State Identification
table: C.11.22-1
section: C.11.22
attributes:
  - keyword: PresentationCreationDate
    type: 1
    paragraph: para_4e4b8bbd-bbb3-400d-97e1-4f603d667a92
  - keyword: PresentationCreationTime
    type: 1
    paragraph: para_bad1fd7e-47b8-49a6-ab6d-bed06dbb9f50
  - include: content_identification
    paragraph: para_8f2d92f8-65f2-4726-baca-0de12d76dac1
  - keyword: RenderedImageReferenceSequence
    type: 3
    items: 1
    paragraph: para_dafe3dd2-c911-48ee-89f4-ad8a1e863a64
    attributes:
      - include: image_sop_instance_reference
        paragraph: para_d844afd8-26ed-43a4-9b76-86826a106ca7
  - keyword: PresentationDisplayCollectionUID
    type: 3
    paragraph: para_459fe0d8-97af-4aa0-a5d7-590ac27778af
  - keyword: PresentationSequenceCollectionUID
    type: 1C
    required_if: PresentationAnimationStyle == "PRESENTATION_SEQ"
    otherwise: allowed
    sentence: 4f49499a3e20
    paragraph: para_5ab4ebc5-b80f-452d-889a-e1bb7b586c0d
  - keyword: PresentationSequencePositionIndex
    type: 1C
    required_if: present(PresentationSequenceCollectionUID)
    sentence: 7202e75486b7
    paragraph: para_4c86b496-6529-41c8-a13e-042e313ae343
