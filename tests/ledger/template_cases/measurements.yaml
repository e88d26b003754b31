cases:
  - of: [tid/1009/4/issuer, tid/8001/2/issuer, tid/8002/3/issuer]
    tree: |
      # $
    keeps: "LAB^1.2.3^ISO"
    breaks: "LAB^1.2.3"

  - of: tid/1005/4/issuer
    tree: |
      3
      > 4 $
    keeps: "LAB"
    breaks: "A^B^C^D"

  - of: tid/1005/6/issuer
    tree: |
      5
      > 6 $
    keeps: "LAB^"
    breaks: "LAB^^ISO"

  - of: [tid/1401/1/positive, tid/1402/1/positive]
    tree: |
      1 $
    keeps: "0.5"
    breaks: "0"

  - of: [tid/1401/2/closed-outline, tid/1402/2/closed-outline]
    tree: |
      1
      > 2 GraphicType=POLYLINE GraphicData=0,0,4,0,4,4,$
    keeps: "0,0"
    breaks: "0,4"

  - of: [tid/1401/5/segmentation, tid/1402/5/segmentation, tid/1410/7/segmentation]
    tree: |
      1
      > # $
    keeps: "1.2.840.10008.5.1.4.1.1.66.4"
    breaks: "1.2.840.10008.5.1.4.1.1.2"

  - of: tid/4129/10/segmentation
    tree: |
      # $
    keeps: "1.2.840.10008.5.1.4.1.1.66.4"
    breaks: "1.2.840.10008.5.1.4.1.1.2"

  - of: [tid/1401/6/segmentation, tid/1402/6/segmentation]
    tree: |
      1
      > 6 @1.2
      IMAGE $
    keeps: "1.2.840.10008.5.1.4.1.1.66.4"
    breaks: "1.2.840.10008.5.1.4.1.1.2"

  - of: tid/1411/7/segmentation
    tree: |
      1
      > # $
    keeps: "1.2.840.10008.5.1.4.1.1.66.5"
    breaks: "1.2.840.10008.5.1.4.1.1.2"

  - of: tid/1401/5/one-frame
    tree: |
      1
      > 5 1.2.840.10008.5.1.4.1.1.66.4 $
    keeps: "ReferencedFrameNumber=1"
    breaks: ""

  - of: tid/1401/6/one-frame
    tree: |
      1
      > 6 @1.2
      IMAGE 1.2.840.10008.5.1.4.1.1.66.4 ReferencedFrameNumber=$
    keeps: "1"
    breaks: "1,2"

  - of: tid/1402/5/segment
    tree: |
      1
      > 5 1.2.840.10008.5.1.4.1.1.66.4 $
    keeps: "ReferencedSegmentNumber=1"
    breaks: ""

  - of: tid/1402/6/segment
    tree: |
      1
      > 6 @1.2
      IMAGE 1.2.840.10008.5.1.4.1.1.66.4 $
    keeps: "ReferencedSegmentNumber=1"
    breaks: ""

  - of: tid/4129/10/segment
    tree: |
      # 1.2.840.10008.5.1.4.1.1.66.4 $
    keeps: "ReferencedSegmentNumber=1"
    breaks: ""

  - of: [tid/1410/7/one-segment, tid/1411/7/one-segment]
    tree: |
      1
      > 7 1.2.840.10008.5.1.4.1.1.66.4 ReferencedSegmentNumber=$
    keeps: "1"
    breaks: "1,2"

  - of: [tid/1410/8b/structure-set, tid/1411/12b/structure-set]
    tree: |
      1
      > # $
    keeps: "1.2.840.10008.5.1.4.1.1.481.3"
    breaks: "1.2.840.10008.5.1.4.1.1.2"

  - of: tid/1410/8c/roi-number
    tree: |
      1
      > 8b
      >> 8c $
    keeps: "3"
    breaks: "liver"

  - of: tid/1411/12c/roi-number
    tree: |
      1
      > 12b
      >> 12c $
    keeps: "3"
    breaks: "liver"

  - of: tid/4108/1/plain
    tree: |
      1 $
    keeps: "'lesion 1'"
    breaks: "' lesion'"

  - of: [tid/2000/1/root, tid/2005/1/root, tid/2010/1/root, tid/4200/1/root]
    tree: |
      $
    keeps: "root 1"
    breaks: "1"

  - of: tid/2005/1/observer
    tree: |
      root 1 $
    keeps: "AuthorObserverSequence=item"
    breaks: ""

  - of: tid/2005/10/unnamed
    tree: |
      1
      > 6
      > 8
      >> 10 $
    keeps: ""
    breaks: "concept=121112^DCM"

  - of: [tid/2010/8/unnamed, tid/2010/9/unnamed, tid/2010/10/unnamed]
    tree: |
      1
      > # $
    keeps: ""
    breaks: "concept=121112^DCM"

  - of: tid/2006/20/heading
    tree: |
      1
      > 20 concept=59776-5^LN
      > 20 concept=$
    keeps: "55110-1^LN"
    breaks: "59776-5^LN"

  - of: [tid/7000/4/plans, tid/7000/5/plans]
    tree: |
      1
      > #
      >> 351/2 $
    keeps: "1.2.840.10008.5.1.4.1.1.88.70"
    breaks: "1.2.840.10008.5.1.4.1.1.88.11"

  - of: tid/7000/7/sop-class
    tree: |
      1
      > 6
      >> 7 $
    keeps: "1.2.840.10008.5.1.4.44.1"
    breaks: "1.2.840.10008.5.1.4.43.1"

  - of: [tid/7000/11/sop-class, tid/7000/13/sop-class]
    tree: |
      1
      > 6
      >> 8
      >>> # $
    keeps: "1.2.840.10008.5.1.4.43.1"
    breaks: "1.2.840.10008.5.1.4.1.1.88.11"

  - of: tid/7000/17/component
    tree: |
      1
      > 6
      >> 8
      >>> 9 stem
      > 14
      >> 15
      >>> 16
      >>>> 17 $
    keeps: "stem"
    breaks: "cup"

  - of: tid/7000/1/one-connection
    tree: |
      1
      > 14
      >> 15
      >>> 16
      >>>> 17 stem
      >>>> 18 1
      >> 15
      >>> 16
      >>>> 17 stem
      >>>> 18 $
    keeps: "2"
    breaks: "1"

  - of: tid/7000/33/sop-class
    tree: |
      1
      > 28
      >> 33 $
    keeps: "1.2.840.10008.5.1.4.1.1.66.2"
    breaks: "1.2.840.10008.5.1.4.1.1.2"

  - of: tid/7000/38/sop-class
    tree: |
      1
      > 36
      >> 38 $
    keeps: "1.2.840.10008.5.1.4.1.1.104.1"
    breaks: "1.2.840.10008.5.1.4.1.1.104.2"

  - of: tid/7000/40/sop-class
    tree: |
      1
      > 36
      >> 40 $
    keeps: "1.2.840.10008.5.1.4.1.1.66.3"
    breaks: "1.2.840.10008.5.1.4.1.1.66.2"

  - of: tid/7000/42/sop-class
    tree: |
      1
      > 36
      >> 42 $
    keeps: "1.2.840.10008.5.1.4.1.1.66.2"
    breaks: "1.2.840.10008.5.1.4.1.1.66.1"

  - of: tid/4302/3/index-lesion
    tree: |
      1
      > 3
      >> 4304/15
      >>> 4306/1
      >>>> 4306/2 373066001^SCT
      > 3
      >> 4304/15
      >>> 4306/1
      >>>> 4306/2 $
    keeps: "373067005^SCT"
    breaks: "373066001^SCT"

  - of: [tid/11004/5/ucum, tid/11004/12/ucum]
    tree: |
      1
      > # units=mg^$
    keeps: "UCUM"
    breaks: "99X"

  - of: tid/8131/9/ucum
    tree: |
      1
      > 5
      >> # units=mg^$
    keeps: "UCUM"
    breaks: "99X"

  - of: [tid/8182/12/per-time, tid/9002/12/per-time]
    tree: |
      1
      > 2
      >> 12 units=$^UCUM
    keeps: "mg/d"
    breaks: "mg"

  - of: tid/9006/3/dated
    tree: |
      1
      > 3 $
    keeps: "ObservationDateTime=20240101120000"
    breaks: ""

  - of: tid/2010/1/observers-closed
    tree: |
      root 1
      > 1003/1 RelationshipType='HAS OBS CONTEXT'
      > 1003/2 RelationshipType='HAS OBS CONTEXT' $
    keeps: ""
    breaks: "concept=1^99X"

  - of: tid/5008/2/one-type
    tree: |
      1
      > 300/1 concept=11820-8^LN
      > 300/1 concept=$
    keeps: "11820-8^LN"
    breaks: "11963-6^LN"
