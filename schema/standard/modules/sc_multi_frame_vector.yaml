# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: SC Multi-frame Vector
table: C.8-25c
section: C.8.6.4
attributes:
  - keyword: FrameTimeVector
    type: 1C
    required_if: FrameIncrementPointer == tag(FrameTimeVector)
    sentence: f3e68c99b05c
  - keyword: PageNumberVector
    type: 1C
    required_if: FrameIncrementPointer == tag(PageNumberVector)
    sentence: 9321ef8d92d0
  - keyword: FrameLabelVector
    type: 1C
    required_if: FrameIncrementPointer == tag(FrameLabelVector)
    sentence: 1f072559e47e
  - keyword: FramePrimaryAngleVector
    type: 1C
    required_if: FrameIncrementPointer == tag(FramePrimaryAngleVector)
    sentence: a7920efd42d9
  - keyword: FrameSecondaryAngleVector
    type: 1C
    required_if: FrameIncrementPointer == tag(FrameSecondaryAngleVector)
    sentence: 6f82439980b1
  - keyword: SliceLocationVector
    type: 1C
    required_if: FrameIncrementPointer == tag(SliceLocationVector)
    sentence: 332f3964a916
  - keyword: DisplayWindowLabelVector
    type: 1C
    required_if: FrameIncrementPointer == tag(DisplayWindowLabelVector)
    sentence: 07bb731924cd
