# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Referenced Image
table: C.7.6.16-6
section: C.7.6.16.2.5
attributes:
  - keyword: ReferencedImageSequence
    type: 2
    items: 0-n
    attributes:
      - include: image_sop_instance_reference
      - keyword: PurposeOfReferenceCodeSequence
        type: 1C
        required_if: top.SOPClassUID not in ("1.2.840.10008.5.1.4.1.1.2.2", "1.2.840.10008.5.1.4.1.1.4.4") and top.SOPClassUID != "1.2.840.10008.5.1.4.1.1.128.1"
        otherwise: allowed
        sentence: b1dc02e64763
        items: 1
        attributes:
          - include: code_sequence
