# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Derivation Image
table: C.7.6.16-7
section: C.7.6.16.2.6
attributes:
  - keyword: DerivationImageSequence
    type: 2
    items: 0-n
    attributes:
      - keyword: DerivationDescription
        type: 3
      - keyword: DerivationCodeSequence
        type: 1C
        required_if: top.SOPClassUID not in ("1.2.840.10008.5.1.4.1.1.2.2", "1.2.840.10008.5.1.4.1.1.4.4") and top.SOPClassUID != "1.2.840.10008.5.1.4.1.1.128.1"
        otherwise: allowed
        sentence: b1dc02e64763
        items: 1-n
        attributes:
          - include: code_sequence
      - keyword: SourceImageSequence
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
          - keyword: SpatialLocationsPreserved
            type: 3
            enumerated:
              - "YES"
              - "NO"
              - REORIENTED_ONLY
          - keyword: PatientOrientation
            type: 1C
            required_if: SpatialLocationsPreserved == "REORIENTED_ONLY"
            sentence: addd9d9bd553
