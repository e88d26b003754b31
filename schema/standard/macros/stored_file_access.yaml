# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Stored File Access
table: C.38.2-2
section: C.38.2.2
attributes:
  - keyword: FileAccessURI
    type: 1C
    required_if: missing
    otherwise: unknown
    gap: true
  - keyword: ContainerFileType
    type: 1C
    required_if: present(FileAccessURI)
    sentence: 1dc62d8c7884
  - keyword: FilenameInContainer
    type: 1C
    required_if: ContainerFileType in ("ZIP", "TAR", "TARGZIP")
    sentence: b3ad644d7387
  - keyword: FileOffsetInContainer
    type: 1C
    required_if: ContainerFileType == "BLOB"
    otherwise: allowed
    sentence: "0b38e3fd5376"
  - keyword: FileLengthInContainer
    type: 1C
    required_if: ContainerFileType == "BLOB"
    otherwise: allowed
    sentence: "0b38e3fd5376"
  - keyword: StoredInstanceTransferSyntaxUID
    type: 1C
    required_if: present(FileAccessURI)
    sentence: 1dc62d8c7884
  - keyword: LossyImageCompressionRatio
    type: 3
  - keyword: MACAlgorithm
    type: 1C
    required_if: present(MAC)
    sentence: 1c9dd3611ad7
  - keyword: MAC
    type: 3
