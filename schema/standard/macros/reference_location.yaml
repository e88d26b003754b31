# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Reference Location
table: 10.27-1
section: "10.27"
attributes:
  - keyword: ReferenceLocationLabel
    type: 1
    paragraph: para_fe91bb89-98e0-4b61-901d-9e9dcbba424e
  - keyword: ReferenceLocationDescription
    type: 3
    paragraph: para_55aeb6ba-5f8e-48ae-a7fc-f4f9116f0ba9
  - keyword: ReferenceBasisCodeSequence
    type: 1
    items: 1
    paragraph: para_042f0507-7fa3-44da-8436-24cca8437e13
    attributes:
      - include: code_sequence
        paragraph: para_fda32d73-2dbb-44e0-ba3c-9950e8db31c4
  - keyword: ReferenceGeometryCodeSequence
    type: 1
    items: 1
    paragraph: para_0129c3df-d4e2-4d03-b0fc-84976b7e2e83
    attributes:
      - include: code_sequence
        paragraph: para_f25d6f4d-3b3c-4eca-ac44-7c7c03fe48d6
  - keyword: OffsetDistance
    type: 3
    paragraph: para_7e9dc4ee-d082-4880-8d13-3425913ec028
  - keyword: OffsetDirection
    type: 1C
    required_if: present(OffsetDistance)
    sentence: eed93b60735e
    enumerated:
      - SUPERIOR
      - INFERIOR
      - ANTERIOR
      - POSTERIOR
      - LEFT
      - RIGHT
      - PROXIMAL
      - DISTAL
      - MEDIAL
      - LATERAL
    paragraph: para_9f01ce7c-c24b-4859-86ce-17be15fff8e7
