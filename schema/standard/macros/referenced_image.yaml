# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Referenced Image
table: C.7.6.16-6
section: C.7.6.16.2.5
attributes:
  - keyword: ReferencedImageSequence
    type: 2
    attributes:
      - include: image_sop_instance_reference
      - keyword: PurposeOfReferenceCodeSequence
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 6c648c14bc8a
        attributes:
          - include: code_sequence
