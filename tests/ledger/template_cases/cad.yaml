cases:
  - of: tid/4000/3/evidence
    tree: |
      root 1 evidence=1.2.3
      > 3
      >> 4020/1 ReferencedSOPInstanceUID=$
    keeps: "1.2.3"
    breaks: "1.2.4"

  - of: tid/4000/1/performed
    tree: |
      root 1 evidence=1.2.3
      > 6 111222^DCM
      >> 4015/1
      >>> 4017/1
      >>>> 4017/3 ReferencedSOPInstanceUID=$
      > 8 111225^DCM
    keeps: "1.2.3"
    breaks: "1.2.4"

  - of: tid/4100/1/performed
    tree: |
      root 1 evidence=1.2.3
      > 6 111222^DCM
      >> 4015/1
      >>> 4017/1
      >>>> 4017/3 ReferencedSOPInstanceUID=$
      > 8 111225^DCM
    keeps: "1.2.3"
    breaks: "1.2.4"

  - of: tid/4120/1/performed
    tree: |
      root 1 evidence=1.2.3
      > 5 111222^DCM
      >> 4015/1
      >>> 4017/1
      >>>> 4017/3 ReferencedSOPInstanceUID=$
      > 7 111225^DCM
    keeps: "1.2.3"
    breaks: "1.2.4"

  - of: tid/4002/9/later
    tree: |
      top StudyDate=20240101
      9 $
    keeps: "20240701"
    breaks: "20240101"

  - of: tid/4005/1/contralateral
    template: "4004"
    tree: |
      1 129790003^SCT
      > 4005/1 $^DCM
    keeps: "111155"
    breaks: "111154"

  - of:
      - tid/4005/7/by-reference
      - tid/4009/2/by-reference
      - tid/4010/4/by-reference
      - tid/4011/4/by-reference
      - tid/4012/2/by-reference
      - tid/4013/2/by-reference
    tree: |
      1400/1
      > 1400/2
      >> 1400/$
      IMAGE
    keeps: "3 @1.2"
    breaks: "4"

  - of:
      - tid/4005/8/by-reference
      - tid/4009/3/by-reference
      - tid/4010/5/by-reference
      - tid/4011/5/by-reference
      - tid/4012/3/by-reference
      - tid/4013/3/by-reference
    tree: |
      1401/1
      > 1401/2
      >> 1401/$
      IMAGE
    keeps: "3 @1.2"
    breaks: "4"

  - of:
      - tid/4005/9/by-reference
      - tid/4009/4/by-reference
      - tid/4010/6/by-reference
      - tid/4011/6/by-reference
      - tid/4012/4/by-reference
      - tid/4013/4/by-reference
    tree: |
      1402/1
      > 1402/2
      >> 1402/$
      IMAGE
    keeps: "3 @1.2"
    breaks: "4"

  - of: tid/4005/11/operands
    tree: |
      1 111153^DCM
      11 units=mm^UCUM
      > 12 @1.3
      > 12 @1.4
      1400/1 units=mm^UCUM
      1400/1 units=$^UCUM
    keeps: "mm"
    breaks: "cm"

  - of: tid/4103/9/operands
    tree: |
      1 111153^DCM
      9 units=mm^UCUM
      > 10 @1.3
      > 10 @1.4
      1400/1 units=mm^UCUM
      1400/1 units=$^UCUM
    keeps: "mm"
    breaks: "cm"

  - of: tid/4126/6/operands
    tree: |
      1 111153^DCM
      6 units=mm^UCUM
      > 7 @1.3
      > 7 @1.4
      1400/1 units=mm^UCUM
      1400/1 units=$^UCUM
    keeps: "mm"
    breaks: "cm"

  - of: tid/4005/13/operands
    tree: |
      1 111153^DCM
      13
      > 15 @1.3
      > 15 @1.4
      CODE concept=A^99X
      CODE concept=$^99X
    keeps: "A"
    breaks: "B"

  - of: tid/4103/11/operands
    tree: |
      1 111153^DCM
      11
      > 13 @1.3
      > 13 @1.4
      CODE concept=A^99X
      CODE concept=$^99X
    keeps: "A"
    breaks: "B"

  - of: tid/4126/8/operands
    tree: |
      1 111153^DCM
      8
      > 10 @1.3
      > 10 @1.4
      CODE concept=A^99X
      CODE concept=$^99X
    keeps: "A"
    breaks: "B"

  - of: tid/4006/3/whole
    tree: |
      1
      > 2 111151^DCM
      >> 3 $
    keeps: "2"
    breaks: "1.5"

  - of: tid/4006/3/maximum
    template: "4000"
    tree: |
      root 1
      > 4001/1
      >> 4003/1
      >>> 4006/1 129793001^SCT
      >>>> 4006/2 111151^DCM
      >>>>> 4006/3 $
      > 6 111222^DCM
      >> 4015/1
      >>> 4017/1 129793001^SCT
      >>>> 4023/1 3
    keeps: "3"
    breaks: "4"

  - of: tid/4104/7/whole
    tree: |
      1
      > 6 111151^DCM
      >> 7 $
    keeps: "2"
    breaks: "1.5"

  - of: tid/4104/7/maximum
    template: "4100"
    tree: |
      root 1
      > 4101/1
      >> 4104/1 112033^DCM
      >>> 4104/6 111151^DCM
      >>>> 4104/7 $
      > 6 111222^DCM
      >> 4015/1
      >>> 4017/1 112033^DCM
      >>>> 4023/1 3
    keeps: "3"
    breaks: "4"

  - of: tid/4127/4/whole
    tree: |
      1
      > 3 111151^DCM
      >> 4 $
    keeps: "2"
    breaks: "1.5"

  - of: tid/4127/4/maximum
    template: "4120"
    tree: |
      root 1
      > 4121/1
      >> 4127/1 68496003^SCT
      >>> 4127/3 111151^DCM
      >>>> 4127/4 $
      > 5 111222^DCM
      >> 4015/1
      >>> 4017/1 68496003^SCT
      >>>> 4023/1 3
    keeps: "3"
    breaks: "4"

  - of: tid/4125/4/whole
    tree: |
      1
      > 3 111151^DCM
      >> 4 $
    keeps: "2"
    breaks: "1.5"

  - of: tid/4023/6/whole
    tree: |
      3
      > 6 $
    keeps: "2"
    breaks: "1.5"

  - of: tid/4023/2/range
    tree: |
      1 3
      2 $
    keeps: "3"
    breaks: "4"

  - of: tid/4023/6/range
    tree: |
      1 3
      3
      > 6 $
    keeps: "3"
    breaks: "4"

  - of: tid/4023/6/distinct
    tree: |
      3
      > 6 0
      > 6 $
    keeps: "1"
    breaks: "0"

  - of: tid/4023/6/complete
    tree: |
      1 $
      3
      > 6 0
      > 6 1
    keeps: "1"
    breaks: "2"

  - of: tid/4006/10/geometry
    tree: |
      1 129715009^SCT
      > 10 @1.2
      1 $
    keeps: "111100^DCM"
    breaks: "111102^DCM"

  - of: tid/4006/25/calcification
    tree: |
      1 129769006^SCT
      > 25 $ RelationshipType='INFERRED FROM'
    keeps: "129770007^SCT"
    breaks: "129793001^SCT"

  - of: tid/4006/18/library
    tree: |
      4000/3
      > IMAGE
      IMAGE
      1 111101^DCM
      > 18 @$
    keeps: "1.1.1"
    breaks: "1.2"

  - of: tid/4006/20/library
    tree: |
      4000/3
      > IMAGE
      IMAGE
      1 111101^DCM
      > 19
      >> 20 @$
    keeps: "1.1.1"
    breaks: "1.2"

  - of: [tid/4008/2/library, tid/4021/2/library, tid/4107/3/library]
    tree: |
      4000/3
      > IMAGE
      IMAGE
      1
      > # @$
    keeps: "1.1.1"
    breaks: "1.2"

  - of: [tid/4017/8/library, tid/4018/8/library]
    tree: |
      4000/3
      > IMAGE
      IMAGE
      1
      > 6
      >> 8 @$
    keeps: "1.1.1"
    breaks: "1.2"

  - of: [tid/4017/4/library, tid/4018/4/library]
    tree: |
      4000/3
      > IMAGE
      IMAGE
      1
      > 4 @$
    keeps: "1.1.1"
    breaks: "1.2"

  - of: tid/4104/20/library
    tree: |
      4000/3
      > IMAGE
      IMAGE
      1 111101^DCM
      > 20 @$
    keeps: "1.1.1"
    breaks: "1.2"

  - of: tid/4104/23/library
    tree: |
      4000/3
      > IMAGE
      IMAGE
      1 111101^DCM
      > 21
      >> 23 @$
    keeps: "1.1.1"
    breaks: "1.2"

  - of: tid/4006/19/one-image
    tree: |
      IMAGE
      IMAGE
      1 111101^DCM
      > 19
      >> 20 @1.1
      > 19
      >> 20 @$
    keeps: "1.1"
    breaks: "1.2"

  - of: tid/4104/21/one-image
    tree: |
      1 111101^DCM
      > 21
      >> 22 ReferencedSOPInstanceUID=1.2.3
      > 21
      >> 22 ReferencedSOPInstanceUID=$
    keeps: "1.2.3"
    breaks: "1.2.4"

  - of: tid/4127/13/one-image
    tree: |
      1 111101^DCM
      > 13
      >> 14 ReferencedSOPInstanceUID=1.2.3
      > 13
      >> 14 ReferencedSOPInstanceUID=$
    keeps: "1.2.3"
    breaks: "1.2.4"

  - of: tid/4008/4/one-image
    tree: |
      4000/3
      > IMAGE
      > IMAGE
      1
      > 2 @1.1.1
      3
      > 4 @$
    keeps: "1.1.1"
    breaks: "1.1.2"

  - of: tid/4021/4/one-image
    tree: |
      4000/3
      > IMAGE
      > IMAGE
      1
      > 2 @1.1.1
      3
      > 4 @$
    keeps: "1.1.1"
    breaks: "1.1.2"

  - of: tid/4021/6/one-image
    tree: |
      4000/3
      > IMAGE
      > IMAGE
      1
      > 2 @1.1.1
      5
      > 6 @$
    keeps: "1.1.1"
    breaks: "1.1.2"

  - of: tid/4107/6/one-image
    tree: |
      4000/3
      > IMAGE
      > IMAGE
      1
      > 3 @1.1.1
      4
      > 6 @$
    keeps: "1.1.1"
    breaks: "1.1.2"

  - of: tid/4107/5/one-image
    tree: |
      1
      > 2 ReferencedSOPInstanceUID=1.2.3
      4
      > 5 ReferencedSOPInstanceUID=$
    keeps: "1.2.3"
    breaks: "1.2.4"

  - of: [tid/4017/7/by-reference, tid/4018/7/by-reference]
    tree: |
      top concept=$^DCM
      1
      > 6
      >> 7
    keeps: "112000"
    breaks: "111036"

  - of: tid/4014/2/standard
    tree: |
      1
      > 2
      $
    keeps: "> 3"
    breaks: ""
