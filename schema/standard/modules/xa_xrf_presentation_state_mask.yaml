# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: XA/XRF Presentation State Mask
table: C.11.19-1
section: C.11.19
attributes:
  - keyword: MaskSubtractionSequence
    type: 1
    items: 1-n
    paragraph: para_e054bc86-95bd-461e-8bd0-d7bd45b00a38
    attributes:
      - keyword: ReferencedImageSequence
        type: 1C
        required_if: any(i.ReferencedSOPInstanceUID != top.ReferencedSeriesSequence[1].ReferencedImageSequence[1].ReferencedSOPInstanceUID for s in top.ReferencedSeriesSequence for i in s.ReferencedImageSequence)
        sentence: 1f7b0cbed110
        origin: reading
        items: 1
        paragraph: para_caeaa9c8-c17d-46fe-8b96-ffce2eacc0af
        attributes:
          - include: sop_instance_reference
            paragraph: para_b0511d8f-ed1f-430d-bac9-e0c48001ca87
      - keyword: MaskOperation
        type: 1
        defined:
          - NONE
          - AVG_SUB
          - TID
          - REV_TID
        paragraph: para_c0d5e81f-9b5e-4b14-a6ee-b17b3592499d
      - keyword: ApplicableFrameRange
        type: 1C
        required_if: MaskOperation == "REV_TID"
        otherwise: allowed
        sentence: a6a055a15514
        paragraph: para_134d547b-0359-460f-a572-b8079844b4dc
      - keyword: MaskFrameNumbers
        type: 1C
        required_if: MaskOperation == "AVG_SUB"
        sentence: 4e66819bfaee
        paragraph: para_43dd50d6-4acb-4c3d-9ccb-cfc900f97c75
      - keyword: ContrastFrameAveraging
        type: 3
        paragraph: para_b15bd198-a934-4e31-8bcd-cc1390f19536
      - keyword: TIDOffset
        type: 2C
        required_if: MaskOperation in ("TID", "REV_TID")
        sentence: 7255e6afebe9
        paragraph: para_e75cc460-03f7-4ad4-9c35-1d1780afb487
      - keyword: PixelIntensityRelationshipLUTSequence
        type: 1C
        required_if: fact(frames_not_logarithmic)
        sentence: 359e8775ed3c
        origin: reading
        items: 1-n
        paragraph: para_f4f96d75-a7f6-4de9-a980-95246d3e85af
        attributes:
          - keyword: LUTFrameRange
            type: 1
            paragraph: para_fac5694c-dcb6-4618-bb4f-1c99be2f4a33
          - keyword: LUTDescriptor
            type: 1
            paragraph: para_bc1f7bae-e9dd-4c2b-854f-98e3ca79fb2b
          - keyword: LUTData
            type: 1
            paragraph: para_1179168a-bd43-4ec5-8585-7930ae90ca8a
          - keyword: LUTFunction
            type: 1
            enumerated:
              - TO_LOG
            paragraph: para_81a13d27-94ce-40ba-bf48-8f105157be6d
      - keyword: PixelShiftSequence
        type: 1
        items: 1-n
        paragraph: para_8378a056-4be9-4935-a4ed-d092d792463a
        attributes:
          - keyword: PixelShiftFrameRange
            type: 1
            paragraph: para_12f677e2-ca33-42bf-8d66-f32d399d6c1a
          - keyword: RegionPixelShiftSequence
            type: 1
            items: 1-n
            paragraph: para_9961ddf6-90aa-43e2-b6fe-56bafbc372c0
            attributes:
              - keyword: MaskSubPixelShift
                type: 1
                paragraph: para_c3547b0c-fbeb-4f31-a251-c0dc4e8cae7a
              - keyword: VerticesOfTheRegion
                type: 1C
                required_if: fact(shift_is_regional)
                sentence: f9bb9242ff58
                paragraph: para_54f06881-0572-47fd-9dcc-724b6db34ab3
