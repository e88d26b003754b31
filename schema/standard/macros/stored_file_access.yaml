# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Stored File Access
table: C.38.2-2
section: C.38.2.2
attributes:
  - keyword: FileAccessURI
    type: 1C
    required_if: fact(file_has_other_access)
    sentence: a51c7b86acca
    paragraph: para_b4969f15-de33-444c-8fcb-e5e200b13638
  - keyword: ContainerFileType
    type: 1C
    required_if: present(FileAccessURI)
    sentence: 1dc62d8c7884
    defined:
      - ZIP
      - TAR
      - GZIP
      - TARGZIP
      - BLOB
      - DICM
    paragraph: para_e1126d54-9e48-4d00-b756-dab47c47a9fd
  - keyword: FilenameInContainer
    type: 1C
    required_if: ContainerFileType in ("ZIP", "TAR", "TARGZIP")
    sentence: b3ad644d7387
    paragraph: para_c9c0ad88-5713-4d71-ba2e-0e226087b204
  - keyword: FileOffsetInContainer
    type: 1C
    required_if: ContainerFileType == "BLOB"
    otherwise: allowed
    sentence: "0b38e3fd5376"
    paragraph: para_57689750-22e3-4066-81b3-ac87220f747e
  - keyword: FileLengthInContainer
    type: 1C
    required_if: ContainerFileType == "BLOB"
    otherwise: allowed
    sentence: "0b38e3fd5376"
    paragraph: para_bcc0ea25-ab4c-46b5-9ed7-a2d8043ca680
  - keyword: StoredInstanceTransferSyntaxUID
    type: 1C
    required_if: present(FileAccessURI)
    sentence: 1dc62d8c7884
    paragraph: para_4f44f697-c82e-476b-9f87-f7e41e6a49e0
  - keyword: LossyImageCompressionRatio
    type: 3
    paragraph: para_8a0ef65e-876f-4333-87a1-c9431287c348
  - keyword: MACAlgorithm
    type: 1C
    required_if: present(MAC)
    sentence: 1c9dd3611ad7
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
    paragraph: para_cb26c01d-08f3-4171-851d-177d59e01506
  - keyword: MAC
    type: 3
    paragraph: para_ad846a32-5081-4a0e-9db4-7ec0bd86c22c
