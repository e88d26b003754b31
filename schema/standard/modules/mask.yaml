# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Mask
table: C.7-16
section: C.7.6.10
attributes:
  - keyword: MaskSubtractionSequence
    type: 1
    items: 1-n
    paragraph: para_bed0e41d-87d6-4bc1-9526-214594de74db
    attributes:
      - keyword: MaskOperation
        type: 1
        defined:
          - NONE
          - AVG_SUB
          - TID
          - REV_TID
        paragraph: para_fcd5b13f-d2b3-43e2-94cf-952f5dc96a24
      - keyword: SubtractionItemID
        type: 1C
        required_if: top.SOPClassUID in ("1.2.840.10008.5.1.4.1.1.12.1.1", "1.2.840.10008.5.1.4.1.1.12.2.1")
        otherwise: allowed
        sentence: db0ea0532cc6
        paragraph: para_4c32dc48-fe80-40e5-bea3-f53088aab5b9
      - keyword: ApplicableFrameRange
        type: 1C
        required_if: MaskOperation == "REV_TID"
        otherwise: allowed
        sentence: a6a055a15514
        paragraph: para_7ef75ad3-54b2-4f41-af78-a86c3698d750
      - keyword: MaskFrameNumbers
        type: 1C
        required_if: MaskOperation == "AVG_SUB"
        sentence: 261a34ebd088
        paragraph: para_0c6aecb0-7e29-4d6b-9922-959ea057f41a
      - keyword: ContrastFrameAveraging
        type: 3
        paragraph: para_6c309833-8e07-4592-b5fd-014b8aebff3a
      - keyword: MaskSubPixelShift
        type: 3
        paragraph: para_6ada096f-f6e0-4636-9a29-670d089f19e7
      - keyword: TIDOffset
        type: 2C
        required_if: MaskOperation in ("TID", "REV_TID")
        sentence: 7255e6afebe9
        paragraph: para_78f2f62b-e65e-4fb6-bc43-34947c1fcc02
      - keyword: MaskOperationExplanation
        type: 3
        paragraph: para_099cdb14-a080-4812-a36f-5938316ad4b2
      - keyword: MaskSelectionMode
        type: 3
        enumerated:
          - SYSTEM
          - USER
        paragraph: para_c8d1af5f-3dc5-478d-8e6f-4051204510e6
  - keyword: RecommendedViewingMode
    type: 2
    defined:
      - SUB
      - NAT
    paragraph: para_6cd0c5e3-574b-4018-8ea6-f26e63c5267f
