# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Softcopy Presentation LUT
table: C.11.6-1
section: C.11.6
attributes:
  - keyword: PresentationLUTSequence
    type: 1C
    required_if: absent(PresentationLUTShape)
    sentence: bd886e6407fe
    items: 1
    paragraph: para_dc2d19db-d1b2-4af4-a13b-795db6fc687f
    attributes:
      - keyword: LUTDescriptor
        type: 1
        paragraph: para_99dc2fd2-8f18-4bb7-97a6-18bc3afa49ad
      - keyword: LUTExplanation
        type: 3
        paragraph: para_841720b6-9ff9-4a5a-9411-cf972ba6f575
      - keyword: LUTData
        type: 1
        paragraph: para_255d3461-1d04-480f-98cd-8a04b4a3edad
  - keyword: PresentationLUTShape
    type: 1C
    required_if: absent(PresentationLUTSequence)
    sentence: 2303e7daf966
    enumerated:
      - IDENTITY
      - INVERSE
    paragraph: para_37dc3a0a-6e56-43ef-8524-d508f0fbeef3
