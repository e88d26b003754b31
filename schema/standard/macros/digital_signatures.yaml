# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Digital Signatures
table: C.12-6
section: C.12.1.1.3
attributes:
  - keyword: MACParametersSequence
    type: 3
    items: 1-n
    attributes:
      - keyword: MACIDNumber
        type: 1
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
  - keyword: DigitalSignaturesSequence
    type: 3
    items: 1-n
    attributes:
      - keyword: MACIDNumber
        type: 1
      - keyword: DigitalSignatureUID
        type: 1
      - keyword: DigitalSignatureDateTime
        type: 1
      - keyword: CertificateType
        type: 1
        defined:
          - X509_1993_SIG
      - keyword: CertificateOfSigner
        type: 1
      - keyword: Signature
        type: 1
      - keyword: CertifiedTimestampType
        type: 1C
        required_if: present(CertifiedTimestamp)
        sentence: 31133e20f393
        defined:
          - CMS_TSP
      - keyword: CertifiedTimestamp
        type: 3
      - keyword: DigitalSignaturePurposeCodeSequence
        type: 3
        items: 1
        attributes:
          - include: code_sequence
