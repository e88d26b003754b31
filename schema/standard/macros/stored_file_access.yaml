# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Stored File Access
table: C.38.2-2
section: C.38.2.2
attributes:
  - keyword: FileAccessURI
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: eb4bd38af689
  - keyword: ContainerFileType
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: ebe13b06dc66
  - keyword: FilenameInContainer
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 64df107a72e6
  - keyword: FileOffsetInContainer
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 3feb79434ac2
  - keyword: FileLengthInContainer
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 3feb79434ac2
  - keyword: StoredInstanceTransferSyntaxUID
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 6ed288c12b68
  - keyword: LossyImageCompressionRatio
    type: 3
  - keyword: MACAlgorithm
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: f1df35a7db7f
  - keyword: MAC
    type: 3
