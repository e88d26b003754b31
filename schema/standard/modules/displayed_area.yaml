# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Displayed Area
table: C.10-4
section: C.10.4
attributes:
  - keyword: DisplayedAreaSelectionSequence
    type: 1
    items: 1-n
    paragraph: para_be41cee1-3cfc-4e1b-bf84-9498648362de
    attributes:
      - keyword: ReferencedImageSequence
        type: 1C
        required_if: fact(applies_to_subset)
        sentence: 44d94be0c0b3
        items: 1-n
        paragraph: para_28fc1dc3-c451-4bc8-bf0f-9808dd17015a
        attributes:
          - include: image_sop_instance_reference
            paragraph: para_dd5dbee0-c66f-4c4a-bc6c-88d5cac8c9f0
      - keyword: PixelOriginInterpretation
        type: 1C
        required_if: any(x.ReferencedSOPClassUID == "1.2.840.10008.5.1.4.1.1.77.1.6" for x in item.ReferencedImageSequence) or any(x.ReferencedSOPClassUID == "1.2.840.10008.5.1.4.1.1.77.1.6" for c in item.ContentSequence if c.RelationshipType == "SELECTED FROM" for x in c.ReferencedSOPSequence) or fact(referenced_image_tiled)
        otherwise: allowed
        sentence: b41a36ed1e3f
        origin: reading
        enumerated:
          - FRAME
          - VOLUME
        paragraph: para_297dfd6c-1e11-4874-95c0-937de9593a81
      - keyword: DisplayedAreaTopLeftHandCorner
        type: 1
        paragraph: para_cb74d264-e904-4d12-9dde-bd6d1f1428c0
      - keyword: DisplayedAreaBottomRightHandCorner
        type: 1
        paragraph: para_b0d78e22-3565-4321-b5d2-05248a6f2b41
      - keyword: PresentationSizeMode
        type: 1
        enumerated:
          - SCALE TO FIT
          - TRUE SIZE
          - MAGNIFY
        paragraph: para_df064534-6768-493f-a27f-9efc3d851b6e
      - keyword: PresentationPixelSpacing
        type: 1C
        required_if: PresentationSizeMode == "TRUE SIZE"
        otherwise: PresentationSizeMode in ("SCALE TO FIT", "MAGNIFY")
        sentence: 454095f112c1
        origin: reading
        paragraph: para_1a5ce60c-daf8-4db4-9cc6-794b4bb3bfb4
      - keyword: PresentationPixelAspectRatio
        type: 1C
        required_if: absent(PresentationPixelSpacing)
        sentence: abaaa3383520
        paragraph: para_72452b76-f454-416d-9143-2f2c3e76ec56
      - keyword: PresentationPixelMagnificationRatio
        type: 1C
        required_if: PresentationSizeMode == "MAGNIFY"
        sentence: 368bbce736fb
        paragraph: para_e86f483d-373e-4b6a-9dcd-7bb66c328552
