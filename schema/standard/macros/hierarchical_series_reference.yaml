# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Hierarchical Series Reference
table: C.17-3a
section: C.17
attributes:
  - keyword: SeriesInstanceUID
    type: 1
  - keyword: RetrieveAETitle
    type: 3
  - keyword: RetrieveLocationUID
    type: 3
  - keyword: RetrieveURL
    type: 3
  - keyword: StorageMediaFileSetID
    type: 3
  - keyword: StorageMediaFileSetUID
    type: 3
  - keyword: ReferencedSOPSequence
    type: 1
    items: 1-n
    attributes:
      - include: sop_instance_reference
      - keyword: PurposeOfReferenceCodeSequence
        type: 3
        items: 1-n
        attributes:
          - include: code_sequence
      - keyword: ReferencedDigitalSignatureSequence
        type: 3
        items: 1-n
        attributes:
          - keyword: DigitalSignatureUID
            type: 1
          - keyword: Signature
            type: 1
      - keyword: ReferencedSOPInstanceMACSequence
        type: 3
        items: 1
        attributes:
          - keyword: MACCalculationTransferSyntaxUID
            type: 1
          - keyword: MACAlgorithm
            type: 1
            defined:
              - RIPEMD160
              - MD5
              - SHA1
              - SHA256
              - SHA384
              - SHA512
          - keyword: DataElementsSigned
            type: 1
          - keyword: MAC
            type: 1
