# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Structured Display Image Box
table: C.11.17-1
section: C.11.17
attributes:
  - keyword: StructuredDisplayImageBoxSequence
    type: 1
    items: 1-n
    paragraph: para_698ca945-8a68-43fa-9a44-2ff1ce202c9d
    attributes:
      - keyword: DisplayEnvironmentSpatialPosition
        type: 1
        paragraph: para_ce4263ac-7b69-44b8-bef8-43765571e605
      - keyword: ImageBoxNumber
        type: 1
        paragraph: para_12c1551f-8f75-45aa-9985-3ea145f821ca
      - keyword: ImageBoxLayoutType
        type: 1
        defined:
          - TILED
          - STACK
          - CINE
          - VOLUME_VIEW
          - VOLUME_CINE
          - SINGLE
        paragraph: para_e7fa1492-9071-49d8-9667-3d7a2a8be124
      - keyword: ImageBoxTileHorizontalDimension
        type: 1C
        required_if: ImageBoxLayoutType == "TILED"
        sentence: a64a8a98358b
        paragraph: para_3d74ea0a-fa69-482f-aa94-d08f4c6610c0
      - keyword: ImageBoxTileVerticalDimension
        type: 1C
        required_if: ImageBoxLayoutType == "TILED"
        sentence: a64a8a98358b
        paragraph: para_4d9c4bc6-84db-4cdf-b464-97181786e5f2
      - keyword: ImageBoxOverlapPriority
        type: 3
        paragraph: para_14b76d75-0929-431e-ac81-e515a4882564
      - keyword: DisplaySetHorizontalJustification
        type: 3
        enumerated:
          - LEFT
          - CENTER
          - RIGHT
        paragraph: para_ebab11ff-8fb8-48d6-baac-6a290e943e4a
      - keyword: DisplaySetVerticalJustification
        type: 3
        enumerated:
          - TOP
          - CENTER
          - BOTTOM
        paragraph: para_99420a0b-1574-440e-905d-631051923ddd
      - keyword: PreferredPlaybackSequencing
        type: 1C
        required_if: ImageBoxLayoutType == "CINE"
        sentence: 088ad9fad0dd
        enumerated:
          - 0
          - 1
          - 2
        paragraph: para_fb3b8a62-82c7-4750-980d-11f2790085a4
      - keyword: RecommendedDisplayFrameRate
        type: 1C
        required_if: ImageBoxLayoutType == "CINE" and absent(CineRelativeToRealTime)
        sentence: 363041c9178c
        checks:
          - require: this > 0
            sentence: f221ac27a071
        paragraph: para_593d8423-0228-4111-b232-6833cdea022f
      - keyword: CineRelativeToRealTime
        type: 1C
        required_if: ImageBoxLayoutType == "CINE" and absent(RecommendedDisplayFrameRate)
        sentence: bb26d212e3aa
        paragraph: para_75cc2a02-341d-458a-b015-32ab42e4f72a
      - keyword: InitialCineRunState
        type: 1C
        required_if: ImageBoxLayoutType == "CINE"
        sentence: 088ad9fad0dd
        defined:
          - STOPPED
          - RUNNING
        paragraph: para_79bbd459-603d-41f0-9a63-f74d774984b6
      - keyword: StartTrim
        type: 2C
        required_if: ImageBoxLayoutType == "CINE"
        sentence: 088ad9fad0dd
        paragraph: para_440f1583-7a20-4642-a039-aec1d008df2e
      - keyword: StopTrim
        type: 2C
        required_if: ImageBoxLayoutType == "CINE"
        sentence: 088ad9fad0dd
        paragraph: para_7be2b9b8-d7ed-4d76-8033-bd0ce8f02931
      - keyword: ReferencedFirstFrameSequence
        type: 2C
        required_if: ImageBoxLayoutType == "STACK"
        sentence: 5bc7642f9ad4
        items: 0-1
        paragraph: para_d36209d6-b67a-422e-8536-556b767323d5
        attributes:
          - include: image_sop_instance_reference
            paragraph: para_1b1380e5-42ae-4b3b-9a34-9a534103b442
      - keyword: ReferencedImageSequence
        type: 2C
        required_if: absent(ReferencedPresentationStateSequence) and absent(ReferencedStereometricInstanceSequence) and absent(ReferencedInstanceSequence)
        sentence: 6dfe1947d62b
        items: 0-n
        paragraph: para_9b18a223-af24-46c5-8851-0fae9575ac41
        attributes:
          - include: image_sop_instance_reference
            paragraph: para_959c47c2-9d80-4362-a967-8ca63e04d9a4
          - keyword: ReferencedPresentationStateSequence
            type: 1C
            required_if: fact(presentation_state_applied)
            sentence: 574ae39ca10d
            items: 1
            paragraph: para_05b07120-68f1-4fde-aa55-0ede27d7ecd4
            attributes:
              - include: sop_instance_reference
                paragraph: para_4b85dac0-b717-4a84-bc4e-b91a45b39e1c
      - keyword: ReferencedPresentationStateSequence
        type: 1C
        required_if: absent(ReferencedImageSequence) and absent(ReferencedStereometricInstanceSequence) and absent(ReferencedInstanceSequence)
        sentence: 023db8042077
        items: 1-n
        checks:
          - require: ImageBoxLayoutType == "VOLUME_CINE" or count(this) == 1
            sentence: 8d3db2b5bc3a
        paragraph: para_b1b34a9c-1486-41c9-b398-0dc1c6726761
        attributes:
          - include: sop_instance_reference
            paragraph: para_b19de721-946b-4ccd-b74c-d2bfa06e7926
      - keyword: ReferencedInstanceSequence
        type: 1C
        required_if: absent(ReferencedPresentationStateSequence) and absent(ReferencedStereometricInstanceSequence) and absent(ReferencedImageSequence)
        sentence: b05c0612568d
        items: 1
        paragraph: para_e075e581-e6cb-48be-807d-1bf4be3a9a35
        attributes:
          - include: sop_instance_reference
            paragraph: para_f0f35afe-f239-41af-b79b-de9b82950aab
      - keyword: ReferencedStereometricInstanceSequence
        type: 1C
        required_if: absent(ReferencedPresentationStateSequence) and absent(ReferencedInstanceSequence) and absent(ReferencedImageSequence)
        sentence: 3ba23359fad6
        items: 1
        paragraph: para_7ee664ce-28b4-4d9b-927b-885f24fc522e
        attributes:
          - include: sop_instance_reference
            paragraph: para_cff6b8d5-b9cd-43e5-9118-eaa349c412de
  - keyword: ImageBoxSynchronizationSequence
    type: 1C
    required_if: fact(image_boxes_synchronized)
    sentence: d9961ab53277
    items: 1-n
    paragraph: para_409aca72-a2ab-4951-ab59-c99f7806ffaf
    attributes:
      - keyword: SynchronizedImageBoxList
        type: 1
        paragraph: para_874d8613-9dec-4dd6-96f6-ebc999380aa7
      - keyword: TypeOfSynchronization
        type: 1
        defined:
          - FRAME
          - POSITION
          - TIME
          - PHASE
        paragraph: para_92d73dcd-81ed-486f-8aed-3c95ea174bbf
