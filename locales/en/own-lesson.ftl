## An educator's own lesson: making it, playing it and passing it on.

view-my-lesson = My lesson
    .title = Make your own lesson

own-lesson =
    .lead = Join views into a class, and share it as one link.
    .support = Each step is a live view with your title and note. A step can start with a question for the class to guess.
    .invitation = Teaching a class? Join any views into a lesson of your own.
    .make = Make a lesson
    .steps = Your lesson
    .title = Title of the lesson
    .untitled = Untitled lesson
    .play = Play
    .redo = Redo
    .how = To add a step, open any view and choose “Add to my lesson”. A lesson can have { $limit } steps.
    .find-a-view = Choose a view to add
    .so-far = My lesson: { $steps } { $steps ->
        [1] step
       *[other] steps
    }
    .out-of-date = { $count ->
        [1] Step { $steps } has
       *[other] Steps { $steps } have
    } surveys that differ from the surveys now saved in this browser.
    .update = Use the saved surveys
    .updated = The steps are updated. Their answers may have changed, so check any numbers in your notes and questions.
    .hide-bar = Hide this bar
    .not-stored = This browser is not storing your lesson, so it lasts only for this visit. To keep it, save the lesson file.
    .start = Start or open a lesson
    .from-built-in = Start from a built-in lesson
    .blank = Start a blank lesson
    .open = Open lesson file
    .file = The lesson file
    .shelved = “{ $title }” is kept under “Your other lessons”.
    .earlier = Your other lessons
    .earlier-one = { $title } ({ $steps } { $steps ->
        [1] step
       *[other] steps
    })
    .pass-on = Share the lesson
    .link = Link to the whole lesson
    .copy-link = Copy lesson link
    .save = Save lesson file
    .edit-a-copy = Edit a copy of this lesson
    .what-travels = Send this link, and not the address of this page. The link, the file and the offline copy include the surveys of your own places. They leave out maps that you imported.
    .long-link = This link has { $size } characters, and some chat apps cut a message that long. Use email, or send the lesson file.
    .no-link = This lesson is too large for a link: it needs { $size } characters, and the limit is { $limit }. Send the lesson file or the offline copy.
    .no-home = This offline copy does not know its website, so it cannot make a link. Send the lesson file instead.
    .too-large = This lesson is too large. With its places, a lesson can hold up to { $limit } MB. Remove a step that shows many places.
    .too-many-steps = A lesson can have up to { $limit } steps. Remove a step, or start another lesson.
    .in-step = Step { $step }: { $cause }
    .empty = This lesson has no steps.
    .file-damaged = This is not a whole Tumbuh lesson file: { $cause }.
    .link-damaged = The lesson in this link is damaged or was cut short, so it cannot be opened. Ask for the link again, or for the lesson file.
    .not-in-link = This link shows one step of a lesson, but does not hold the lesson. Ask for the lesson’s own link or file.

step =
    .add = Add to my lesson
    .add-now = Add step
    .added = Added as step { $step } of your lesson.
    .editing = Edit step { $step }
    .save = Save step
    .not-now = Not now
    .title = Title of the step
    .note = Note for the class
    .ask-first = Ask a question first (optional)
    .ask-hint = The class sees only the question. The step’s title, note and view appear after they guess.
    .question = Question
    .answer = Answer { $number }
    .an-answer = Answer
    .right = Right answer
    .none-right = None is marked
    .instead = Use this view in an existing step
    .instead-hint = The step keeps its words, and shows this view instead.
    .replaced = Step { $step } now shows this view.
    .changed-elsewhere = That step was changed in another tab, so your version was added as step { $step }.
    .asks = Asks first: { $question }
    .action = { $action }: step { $step }
    .show = Show
    .edit = Edit
    .up = Up
    .down = Down
    .remove = Remove
    .removed = Step { $step } was removed. “Undo” brings it back.
    .too-long = “{ $field }” has { $size } characters, and the limit is { $limit }. Shorten it.
    .no-view = This step has no view that a lesson can show.
    .no-question = There are answers, but no question. Type the question, or clear the answers.
    .answer-count = Give 2 to { $limit } answers to choose from, or none for an open question.
    .right-is-blank = The answer that is marked as right is blank. Type it, or mark another answer.

player =
    .back = Back
    .finish = Finish
    .reveal = Show the answer
    .restore = Return to this step
    .away = You are looking at another view. The lesson is waiting for you.
    .left = You have left the lesson.
    .not-saved = You are in a lesson, so changes to these surveys are not saved.
    .guessed = You chose “{ $guess }”.
    .answer = The answer: { $answer }
    .full-screen = Full screen
    .exit-full-screen = Exit full screen

deck =
    .save = Save as slides (.pptx)
    .making = Making the slides
    .progress = Drawing step { $step } of { $steps }. To cancel, close this box.
    .guess = Guess first
    .open-view = Open the live view
    .failed = The slides could not be made ({ $cause }). Check your connection, and try again.

link-was-cut = This link was cut short, so some of its numbers or settings may be missing. Ask the sender for the whole link, which ends in “/end”.
link-show-the-part = Show the part that arrived
link-leave-the-lesson = Go on without this lesson
