# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Softcopy VOI LUT
table: C.11.8-1
section: C.11.8
attributes:
  - keyword: SoftcopyVOILUTSequence
    type: 1
    items: 1-n
    paragraph: para_f5f8feb7-aa86-4a93-aa6f-c9ec483d3b68
    attributes:
      - keyword: ReferencedImageSequence
        type: 1C
        required_if: item_count() > 1 or fact(applies_to_subset)
        sentence: dcbee53ffab2
        origin: reading
        items: 1-n
        paragraph: para_837f9878-6e54-47f1-bf5d-200bfe45e11c
        attributes:
          - include: image_sop_instance_reference
            paragraph: para_997af7cf-8429-462d-98bb-5856267a4cd6
      - include: voi_lut_macro
        paragraph: para_13ed6bbb-e2bc-46de-ad59-6b52b5962666
