# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Digital Signatures
table: C.12-6
section: C.12.1.1.3
attributes:
  - keyword: MACParametersSequence
    type: 3
    items: 1-n
    paragraph: para_2cdacefc-78d5-48f5-9d53-c6d8207fce4c
    attributes:
      - keyword: MACIDNumber
        type: 1
        paragraph: para_2fe5bd27-3949-4f81-bad7-c11f8cd599f5
      - keyword: MACCalculationTransferSyntaxUID
        type: 1
        paragraph: para_7b8f9d07-a2c0-41cc-9652-653dacf0ca56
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
        paragraph: para_6abcd3e1-6d8d-4574-b5cb-53c5b9e499b8
      - keyword: DataElementsSigned
        type: 1
        paragraph: para_647057d6-55bf-4a37-a9cf-a6cd03408947
  - keyword: DigitalSignaturesSequence
    type: 3
    items: 1-n
    paragraph: para_2107aa5d-f4c0-427a-807f-6d84271f3340
    attributes:
      - keyword: MACIDNumber
        type: 1
        paragraph: para_fdc99a7f-a8f8-449d-a36c-a186fefd58e9
      - keyword: DigitalSignatureUID
        type: 1
        paragraph: para_d9ea9912-cd59-46c9-a4b6-6279bbbec699
      - keyword: DigitalSignatureDateTime
        type: 1
        paragraph: para_df4765d1-be1d-4bbc-84b0-626ba57e32cc
      - keyword: CertificateType
        type: 1
        defined:
          - X509_1993_SIG
        paragraph: para_9cf714b9-7cab-48ee-9147-369d7b21aaab
      - keyword: CertificateOfSigner
        type: 1
        paragraph: para_670655bb-9a5a-4eb6-84bd-4b35909b3c0c
      - keyword: Signature
        type: 1
        paragraph: para_28b17549-9857-4e6a-97a2-34469c1a194d
      - keyword: CertifiedTimestampType
        type: 1C
        required_if: present(CertifiedTimestamp)
        sentence: 31133e20f393
        defined:
          - CMS_TSP
        paragraph: para_4118bb32-436e-4268-95ce-54ea66b75797
      - keyword: CertifiedTimestamp
        type: 3
        paragraph: para_ec031e3c-74c7-43ad-a58a-31025a0ced16
      - keyword: DigitalSignaturePurposeCodeSequence
        type: 3
        items: 1
        paragraph: para_1d74f15e-d648-41ea-9f8b-00d2817ed0be
        attributes:
          - include: code_sequence
            paragraph: para_2f4a8d5e-ebb1-4cfb-a30b-107d162ac6d6
