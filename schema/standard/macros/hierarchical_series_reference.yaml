# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Hierarchical Series Reference
table: C.17-3a
section: C.17.2.1
attributes:
  - keyword: SeriesInstanceUID
    type: 1
    paragraph: para_2782fb56-eda6-476a-becb-1e0d7c0b98c4
  - keyword: RetrieveAETitle
    type: 3
    paragraph: para_654303f6-344c-4ef1-b11e-71c6e5ab6eec
  - keyword: RetrieveLocationUID
    type: 3
    paragraph: para_cb925c73-89ec-4877-9f34-0a5006605487
  - keyword: RetrieveURL
    type: 3
    paragraph: para_264d6c1f-b6bc-49c5-9993-795884592b12
  - keyword: StorageMediaFileSetID
    type: 3
    paragraph: para_21c1b9be-d8c0-4cf7-b64f-f2fe80b2af5a
  - keyword: StorageMediaFileSetUID
    type: 3
    paragraph: para_e10d3a56-e637-44d5-88eb-f4c2aa7f8343
  - keyword: ReferencedSOPSequence
    type: 1
    items: 1-n
    paragraph: para_0e49ff09-aa93-4ee0-96cd-6ea0bc1613bb
    attributes:
      - include: sop_instance_reference
        paragraph: para_2ff94818-ad49-4bde-bf9a-607e66e896c4
      - keyword: PurposeOfReferenceCodeSequence
        type: 3
        items: 1-n
        paragraph: para_f3ef95be-8934-4c89-bd95-3fb3ee7d07b2
        attributes:
          - include: code_sequence
            paragraph: para_f8c96a7d-b669-4ae6-b308-ea9305843ee4
      - keyword: ReferencedDigitalSignatureSequence
        type: 3
        items: 1-n
        paragraph: para_fa0d5f64-b6fa-4604-b4e6-2be501a61941
        attributes:
          - keyword: DigitalSignatureUID
            type: 1
            paragraph: para_17c7683b-b909-4d37-a5cb-4cf1297a6896
          - keyword: Signature
            type: 1
            paragraph: para_09f38407-06af-4f17-b76b-ad302c70bbf1
      - keyword: ReferencedSOPInstanceMACSequence
        type: 3
        items: 1
        paragraph: para_7f984dfb-4c40-45c0-b74e-4db11802aa80
        attributes:
          - keyword: MACCalculationTransferSyntaxUID
            type: 1
            paragraph: para_2915a6c4-9782-4697-a7f5-47c774710d85
          - keyword: MACAlgorithm
            type: 1
            defined:
              - RIPEMD160
              - MD5
              - SHA1
              - SHA224
              - SHA256
              - SHA384
              - SHA512
              - SHA512_224
              - SHA512_256
              - SHA3_224
              - SHA3_256
              - SHA3_384
              - SHA3_512
            paragraph: para_172ed0f6-488b-4b88-918f-85c06d710bae
          - keyword: DataElementsSigned
            type: 1
            paragraph: para_7fff3d18-c808-43dc-95a1-38ab5fa726ec
          - keyword: MAC
            type: 1
            paragraph: para_1439da64-4d8e-45a7-974c-0b72a4836f31
