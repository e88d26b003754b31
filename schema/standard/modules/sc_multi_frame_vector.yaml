# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: SC Multi-frame Vector
table: C.8-25c
section: C.8.6.4
attributes:
  - keyword: FrameTimeVector
    type: 1C
    required_if: FrameIncrementPointer == tag(FrameTimeVector)
    sentence: f3e68c99b05c
    paragraph: para_03e46265-0512-4cfb-8b91-656c40b2c54d
  - keyword: PageNumberVector
    type: 1C
    required_if: FrameIncrementPointer == tag(PageNumberVector)
    sentence: 9321ef8d92d0
    paragraph: para_eecfdfc5-67f3-47b5-ad61-0c5c6e1ba185
  - keyword: FrameLabelVector
    type: 1C
    required_if: FrameIncrementPointer == tag(FrameLabelVector)
    sentence: 1f072559e47e
    paragraph: para_f1ab8e02-9e13-49ee-8d59-c2c7c5d86a33
  - keyword: FramePrimaryAngleVector
    type: 1C
    required_if: FrameIncrementPointer == tag(FramePrimaryAngleVector)
    sentence: a7920efd42d9
    paragraph: para_ed58991f-c3da-42e5-815e-18abac1015ad
  - keyword: FrameSecondaryAngleVector
    type: 1C
    required_if: FrameIncrementPointer == tag(FrameSecondaryAngleVector)
    sentence: 6f82439980b1
    paragraph: para_d0dfbcef-6dff-487c-8da9-54dcca0d8921
  - keyword: SliceLocationVector
    type: 1C
    required_if: FrameIncrementPointer == tag(SliceLocationVector)
    sentence: 332f3964a916
    paragraph: para_9fdbfc9a-9ebd-472e-83c0-b3fc681e61eb
  - keyword: DisplayWindowLabelVector
    type: 1C
    required_if: FrameIncrementPointer == tag(DisplayWindowLabelVector)
    sentence: 07bb731924cd
    paragraph: para_5c0cbfa8-3386-4c7a-ad1d-7df8b0979fe6
