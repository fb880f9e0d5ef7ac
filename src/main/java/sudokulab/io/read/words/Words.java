package sudokulab.io.read.words;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import sudokulab.io.Characters;

/**
 * The vocabulary of the readers. A phrase also matches its plural. Shape decides what in a file
 * matters, and these words only help to tell what it is for.
 */
public enum Words {
  /** Whole names of a puzzle's field, the likeliest first. */
  PUZZLE_NAME(
      "puzzle,puzzles,quizzes,quiz,question,questions,board,grid,sudoku,problem,mission,"
          + "unsolved"),
  PUZZLE(
      "puzzle,quiz,quizzes,question,problem,input,prompt,query,instruction,given,clues,initial,"
          + "start,unsolved,task"),
  REFERENCE(
      "reference,ref,truth,groundtruth,gt,gold,golden,target,tgt,label,ideal,expected,correct,"
          + "true,oracle,key,official"),
  SOLUTION("solution,sol,soln,solved"),
  ANSWER("answer,ans"),
  OUTPUT("output,out,result"),
  PREDICTION(
      "pred,predict,predicted,prediction,response,resp,reply,replies,completion,generated,"
          + "generation,assistant,choices,sampled,attempt,submission,submitted,guess,hypothesis,hyp,"
          + "hat,yhat,extracted,parsed,proposed,model,llm,ai,agent,student,user,my"),
  DRAFT(
      "reasoning,rationale,thinking,thought,cot,scratchpad,explanation,analysis,trace,step,draft,"
          + "history,hint,logprobs,example,fewshot"),
  /** A grader's remarks speak of rules and cells, but state no rule. */
  FAULT("violation,violated,mistake,wrong,incorrect,mismatch,mismatches,conflict,feedback"),
  /** These give the form of a value, and leave its role to the words before them. */
  FORM("text,content,message,value,parts,grid,board,sudoku,string,str,raw,final,flat,array,matrix"),
  /** These say whose a thing is or what was done to it, and name no thing themselves. */
  QUALIFIER(
      "model,llm,ai,agent,student,user,my,result,out,solved,generated,submitted,extracted,"
          + "parsed,correct,true,key,label"),
  /** Such a field may mention a variant in passing. */
  LABEL("id,title,name,author,source,file,filename,difficulty,level,symmetry,version"),
  /** Such a field is no reply, whatever it says. */
  REMARK(
      "comment,remark,note,description,licence,license,grade,rating,tag,technique,strategy,"
          + "strategies,category,date,system,judge,review,reason"),
  ID("id,idx,index,key,uid,uuid"),
  MASK("mask,fixed,given,clue,initial,original,locked,readonly,prefilled,preset,editable,mutable"),
  BOX("box,boxes,block,subgrid,sub"),
  HEIGHT("height,h,row"),
  WIDTH("width,w,col,column"),
  KIND("type,kind,mode"),
  ANY_RULE("rule,ruleset,constraint,variant"),
  RULE(
      "region,cage,killer,jigsaw,irregular,diagonal,windoku,window,hyper,thermo,thermometer,arrow,"
          + "kropki,dot,sandwich,sandwichsum,knight,king,queen,consecutive,renban,whisper,"
          + "palindrome,inequality,inequalities,xv,odd,even,parity,clone,quadruple,disjoint,"
          + "nabner,disjointgroup,skyscraper,sum,between,betweenline,fortress"),
  /** The fields of our own results that name cells or rules to explain a verdict. */
  OUR_RESULT("message,cells,conflict,note,candidates,hint"),
  TURN_SPEAKER("role,from,speaker,author,type"),
  TURN_TEXT(
      "content,value,text,parts,message,tool_calls,function_call,functionCall,function,"
          + "arguments,args,input"),
  ASKER("user,human,system,developer"),
  MODEL("assistant,gpt,model,ai,bot"),
  NOTHING("false,0,no,none,[],classic,standard,normal"),
  /**
   * Skyscrapers and wings are solving techniques too, and a diagonal may be an axis of symmetry.
   */
  VARIANT(
      "killer,jigsaw,windoku,thermo,thermometer,kropki,renban,futoshiki,antiknight,anti knight,"
          + "antiking,anti king,nonconsecutive,non consecutive,sudokux,sudoku x,xsudoku,x sudoku,"
          + "diagonal sudoku,sudoku diagonal,hypersudoku,hyper sudoku,irregular sudoku,"
          + "sandwich sudoku,arrow sudoku,consecutive sudoku,odd even,even odd,"
          + "greater than sudoku,german whispers,disjoint groups,xv sudoku"),
  LINKED_VARIANT(
      "killer,jigsaw,irregular,windoku,hyper,diagonal,thermo,kropki,knight,antiking,"
          + "anti-king,consecutive,sandwich,kenken,str8ts,futoshiki"),
  /** A sentence states a further rule if it has a feature, a subject and a demand. */
  FEATURE(
      "diagonal,diagonally,knight,king,cage,bulb,arrow,white dot,black dot,be consecutive,"
          + "are consecutive,adjacent,orthogonally,neighbouring,neighboring,circle,joined by,"
          + "connected by,shaded region,grey regions,gray regions,marked regions,marked line,"
          + "green line,purple line,along a line,along the line,along lines,sum to 5,sum to 10,"
          + "be odd,are odd,be even,are even,outside the grid,irregular,palindrome"),
  SUBJECT("digit,number,cell,value,1 9,1 to 9"),
  DEMAND(
      "must,cannot,can t,may not,never,also,repeat,no two,contain,hold,sum,add up,increase,"
          + "differ,are odd,are even,are consecutive,ratio"),
  CLASSIC("normal,standard,classic,regular,usual,ordinary,plain,basic,traditional,vanilla"),
  /** With the words for boxes, denials and repeats, these can state the normal rules. */
  NORMAL(
      "sudoku,rule,apply,applies,puzzle,this,there,is,a,an,the,of,in,into,to,from,through,and,"
          + "or,with,within,so,such,that,each,every,all,any,place,put,fill,enter,insert,complete,"
          + "solve,grid,board,empty,blank,cell,digit,number,row,column,must,should,can,may,contain,"
          + "has,have,hold,appear,occur,once,exactly,only,one,nine,be,are,do,does,they,it,i,e,x,by,"
          + "per,using,use,outlined,bold,between,unique,different,distinct,up,time,don,square,region"),
  DENIAL("no,not,never,cannot,t,without"),
  REPEAT("repeat,repeated,repeating,repetition,duplicates,twice,same"),
  TOTAL("total,sum,mean,average"),
  NO_SOLUTION(
      "no solution,nosolution,zero solutions,unsolvable,insolvable,insoluble,unsoluble,impossible,"
          + "not possible,unsat,unsatisfiable,infeasible"),
  /** What {@code solve} prints in place of a grid. */
  VERDICT("none,invalid,undecided,unsupported,error,unreadable"),
  FAILURE("none,null,nan,n a,na,error,timeout,fail,failed,refused,invalid"),
  SPEAKER(
      "sorry,apology,apologies,apologize,apologise,unable to,cannot,can t,could not,let me,let s"),
  THOUGHT("think,thinking,thought,thoughts,reasoning,scratchpad");

  private static final int LONGEST_PHRASE = 3;

  @SuppressWarnings("ImmutableEnumChecker")
  private final Set<String> phrases;

  Words(String list) {
    phrases = new LinkedHashSet<>(List.of(list.split(",")));
  }

  /** Returns the words and numbers of a text, in lower case. */
  public static List<String> of(String text) {
    return Characters.split(text.toLowerCase(Locale.ROOT), c -> !Character.isLetterOrDigit(c));
  }

  /** Returns the same with one space between them. */
  public static String joined(String text) {
    return String.join(" ", of(text));
  }

  public String[] all() {
    return phrases.toArray(new String[0]);
  }

  public boolean has(String phrase) {
    return phrases.contains(phrase)
        || (phrase.endsWith("s") && phrases.contains(phrase.substring(0, phrase.length() - 1)));
  }

  /** Returns the first of these phrases that stands among the words, or "". */
  public String firstIn(List<String> words) {
    for (int from = 0; from < words.size(); from++) {
      for (int to = from + 1; to <= Math.min(words.size(), from + LONGEST_PHRASE); to++) {
        String phrase = String.join(" ", words.subList(from, to));
        if (has(phrase)) {
          return phrase;
        }
      }
    }
    return "";
  }

  public boolean isIn(List<String> words) {
    return !firstIn(words).isEmpty();
  }
}
