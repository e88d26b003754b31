# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Presentation View Description
table: C.11.25-1
section: C.11.25
attributes:
  - include: general_anatomy_required
    paragraph: para_cd041d96-2696-4901-9815-b674b85e376e
  - keyword: ViewCodeSequence
    type: 2
    items: 0-1
    paragraph: para_a91c6188-9648-453f-8962-c518cc711329
    attributes:
      - include: code_sequence
        paragraph: para_dcda162e-3ae9-4f3d-bf4a-bec83397f831
      - keyword: ViewModifierCodeSequence
        type: 2
        items: 0-n
        paragraph: para_305d693a-5d7d-411d-bfe5-5a989666eef0
        attributes:
          - include: code_sequence
            paragraph: para_efa1e610-a781-4f2d-a96a-1d734c9a0169
  - keyword: ImageLaterality
    type: 2
    enumerated:
      - R
      - L
      - U
      - B
    paragraph: para_d65c1bff-3897-49c1-a11d-a7b48ae7c0d5
